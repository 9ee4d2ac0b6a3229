import { plain } from 'shapekeep/plot';

const SVG = 'http://www.w3.org/2000/svg';
const PADDING = 16;

function element(name: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS(SVG, name) as SVGElement;
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** One SVG file of the plots, names, badges and keys within an element, each where it stands on screen. */
export function figureSvg(root: HTMLElement, title: string): string {
  const origin = root.getBoundingClientRect();
  const theme = getComputedStyle(root);
  const [width, height] = [origin.width, origin.height].map(
    (size) => Math.ceil(size) + 2 * PADDING,
  );
  const corner = ({ left, top }: DOMRect): { x: number; y: number } => ({
    x: left - origin.left + PADDING,
    y: top - origin.top + PADDING,
  });
  const svg = element('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': theme.fontFamily,
  });
  svg.appendChild(element('title', {})).textContent = plain(title);
  svg.append(element('rect', { width, height, fill: 'var(--surface)' }));
  for (const picture of root.querySelectorAll('svg')) {
    const { x, y } = corner(picture.getBoundingClientRect());
    svg
      .appendChild(element('g', { transform: `translate(${x},${y})` }))
      .append(picture.cloneNode(true));
  }
  for (const label of root.querySelectorAll('h3, .badge, .key > span')) {
    const { color, fontSize, fontWeight } = getComputedStyle(label);
    const box = label.getBoundingClientRect();
    const sample = label.querySelector('svg')?.getBoundingClientRect();
    const { x, y } = corner(box);
    const text = element('text', {
      x: x + (sample ? sample.width + 6 : 0),
      y: y + box.height / 2,
      dy: '0.35em',
      fill: color,
      'font-size': fontSize,
      'font-weight': fontWeight,
    });
    const words = Array.from(label.childNodes, (node) => node.textContent?.trim()).filter(Boolean);
    svg.appendChild(text).textContent = plain(words.join(' '));
  }
  // A file has no style sheet, so each colour is written out.
  for (const part of svg.querySelectorAll('*')) {
    for (const name of ['fill', 'stroke', 'style']) {
      const value = part.getAttribute(name);
      if (value)
        part.setAttribute(
          name,
          value.replace(/var\((--[\w-]+)\)/g, (_, key) => theme.getPropertyValue(key)),
        );
    }
  }
  return new XMLSerializer().serializeToString(svg);
}
