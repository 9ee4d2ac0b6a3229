/** Gives the line, from 1, of an offset in a text. It is quick for offsets that come in order. */
export function lineFinder(text: string): (offset: number) => number {
  const breaks = Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index);
  let before = 0;
  return (offset) => {
    while (breaks[before] < offset) before++;
    while (breaks[before - 1] >= offset) before--;
    return before + 1;
  };
}
