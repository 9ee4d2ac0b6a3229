import { registry, ShapekeepError } from 'shapekeep';
import { defineComponent, h, onMounted, onUnmounted, ref, type VNode, watchEffect } from 'vue';
import { choice, parameterControls, toggle } from './controls.js';
import { draw } from './drawing.js';
import { degreesOf, drawnKind, galleryOf, NOTHING, openingView, type View } from './view.js';

const NARROWEST = 240;

function controls(ids: string[], view: View, change: (part: Partial<View>) => void): VNode[] {
  const scheme = registry.get(view.id);
  const { kind } = scheme;
  const samples = galleryOf(scheme).samples.map(({ name }) => name);
  const others = registry.list({ kind }).flatMap(({ id }) => (id === view.id ? [] : id));
  const degrees = degreesOf(scheme).map(String);
  const interpolates = kind !== 'basis' && kind !== 'estimator';
  return [
    ids.length > 1 && choice('Scheme', ids, view.id, (id) => change(openingView(id))),
    degrees.length > 1 &&
      choice('Degree', degrees, `${view.degree}`, (degree) => change({ degree: Number(degree) })),
    kind !== 'basis' && choice('Data', samples, view.sample, (sample) => change({ sample })),
    (kind === 'estimator' || scheme.shapes.length > 0) &&
      choice('Shape', ['auto', 'none'], view.shape, (shape) => change({ shape })),
    interpolates &&
      choice('Beside', [NOTHING, ...others], view.beside, (beside) => change({ beside })),
    ...parameterControls(scheme.parameters, view.parameters, (name, value) =>
      change({ parameters: { ...view.parameters, [name]: value } }),
    ),
    scheme.published &&
      toggle('As published', view.published, (published) => change({ published })),
    h('button', { key: 'reset', onClick: () => change(openingView(view.id)) }, 'Reset'),
  ].filter((control): control is VNode => Boolean(control));
}

/** A figure of one scheme, or of a choice among those whose ids are given with spaces between. */
export default defineComponent({
  props: { ids: { type: String, required: true } },
  setup(props) {
    const ids = props.ids.split(' ');
    const view = ref(openingView(ids[0]));
    const [canvas, width, refusal] = [ref<HTMLElement>(), ref(0), ref('')];
    const observer = new ResizeObserver(([{ contentRect }]) => {
      width.value = Math.max(NARROWEST, Math.floor(contentRect.width));
    });
    onMounted(() => observer.observe(canvas.value as HTMLElement));
    onUnmounted(() => observer.disconnect());
    watchEffect(() => {
      if (!width.value) return;
      try {
        canvas.value?.replaceChildren(draw(view.value, width.value));
        refusal.value = '';
      } catch (error) {
        if (!(error instanceof ShapekeepError)) throw error;
        refusal.value = error.message;
      }
    });
    const change = (part: Partial<View>): void => {
      view.value = { ...view.value, ...part };
    };
    return () => {
      const surface = drawnKind(registry.get(view.value.id)) !== 'curve';
      return h('figure', { class: 'live-figure' }, [
        h('div', { ref: canvas, class: ['drawing', { surface }] }),
        refusal.value ? h('p', { role: 'alert' }, refusal.value) : null,
        h('div', { class: 'controls' }, controls(ids, view.value, change)),
      ]);
    };
  },
});
