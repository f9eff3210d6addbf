// A made-up pottery's range: every shape in every glaze.

const GLAZES = { Ember: 40, Moss: 135, Tide: 230, Honey: 85, Plum: 340, Lagoon: 190 };

/** Each outline is an SVG path that stands on y = 80, in a square of 100. */
const SHAPES = {
  Vases: {
    'bottle vase': 'M45 18h10v16c0 6 14 12 14 28 0 10-4 18-9 18H40c-5 0-9-8-9-18 0-16 14-22 14-28z',
    'moon jar': 'M40 28h20v5c10 4 16 12 16 23 0 12-8 20-15 24H39c-7-4-15-12-15-24 0-11 6-19 16-23z',
    'tall vase': 'M37 16h26c-5 10-5 14-1 24s3 26-2 40H40c-5-14-6-30-2-40s4-14-1-24z',
  },
  Mugs: {
    mug: 'M26 36h38v6h4a14 14 0 0 1 0 28h-4v4q0 6-6 6H32q-6 0-6-6zM64 48v16h4a8 8 0 0 0 0-16z',
    beaker: 'M31 30h38l-5 46q-.5 4-5 4H41q-4.5 0-5-4z',
    teacup: 'M24 48h46a11 11 0 0 1 0 22h-7q-3 4-8 6h17v4H22v-4h17c-10-4-15-14-15-28zM69 53q0 7-3 12h4a6 6 0 0 0-1-12z',
  },
  Bowls: {
    'noodle bowl': 'M20 44h60c0 16-9 27-20 31v5H40v-5c-11-4-20-15-20-31z',
    'pasta bowl': 'M12 58h76c-4 12-14 18-24 19v3H36v-3c-10-1-20-7-24-19z',
    'fruit stand': 'M16 40h68c-2 13-14 21-28 22 0 8 2 13 8 18H36c6-5 8-10 8-18-14-1-26-9-28-22z',
  },
};

export const CATEGORIES = Object.keys(SHAPES);

export const PRODUCTS = CATEGORIES.flatMap((category) => {
  const shapes = Object.entries(SHAPES[category]);
  const glazes = Object.entries(GLAZES);
  return Array.from({ length: shapes.length * glazes.length }, (_, index) => {
    // Each round of the glazes starts one shape later, so that neighbours differ in both.
    const [shape, outline] = shapes[(index + Math.floor(index / glazes.length)) % shapes.length];
    const [glaze, hue] = glazes[index % glazes.length];
    const name = `${glaze} ${shape}`;
    return {
      id: name.toLowerCase().replaceAll(' ', '-'),
      name,
      category,
      outline,
      hue,
      price: 18 + ((index * 7) % 40),
    };
  });
});

export const productOf = (id) => PRODUCTS.find((product) => product.id === id);

export const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 })
  .format;
