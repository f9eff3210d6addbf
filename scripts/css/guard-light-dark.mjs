// `light-dark()` leaves no colour at all in a browser that lacks it, so it goes behind a test, with the light colour
// before that. Lightning CSS rewrites it to something that needs `color-scheme` in the page's CSS, but only if it can see
// two arguments, so they are hidden in the fallback of a variable that is never set.
import postcss from 'postcss';

const LIGHT_DARK = /light-dark\(([^,()]+),([^,()]+)\)/g;

export const guardLightDark = {
  postcssPlugin: 'guard-light-dark',
  Once(root) {
    const rules = [];
    root.walkRules((rule) => void rules.push(rule));
    for (const rule of rules) {
      const colours = rule.nodes.filter(({ value }) => value?.includes('light-dark('));
      if (colours.length === 0) continue;
      const hidden = (colour) =>
        colour.clone({ value: colour.value.replace(LIGHT_DARK, 'light-dark(var(--_,$1,$2))') });
      const both = rule.clone({ nodes: [] }).append(colours.map(hidden));
      rule.after(postcss.atRule({ name: 'supports', params: '(color: light-dark(red, red))' }).append(both));
      for (const colour of colours) colour.value = colour.value.replace(LIGHT_DARK, '$1');
    }
  },
};
