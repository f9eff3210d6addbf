import { clamp, defineBehavior, option } from '@scrollwork/core';

function rate(rating, value) {
  rating.state.value = clamp(value, 1, rating.parts.stars.length);
  rating.setData('rating', String(rating.state.value));
  rating.parts.stars.forEach((star, index) => {
    const lit = index < rating.state.value;
    star.animate({ scale: lit ? 1 : 0.6, opacity: lit ? 1 : 0.4 }, { duration: 200 });
  });
  rating.emit('rated', rating.state.value);
}

export const rating = defineBehavior({
  name: 'rating',
  role: 'inline',
  options: { initialRating: option.index(1) },
  parts: { stars: { select: ':scope > *' } },
  state: { value: 0 },

  onLayout(rating) {
    if (rating.state.value === 0) rate(rating, rating.options.initialRating);
  },
  onMessage: (rating, { to, by }) => rate(rating, to ?? rating.state.value + by),
});
