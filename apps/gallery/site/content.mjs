// Sample content for an imaginary hiking app. Rows are [icon, title, detail, aside].

export const MESSAGES = [
  ['weather-partly-cloudy', 'Mountain forecast', 'Clear until noon, then gusts on the ridge', '9:41'],
  ['tent', 'Campsite booking', 'Pitch 14 is yours for Friday and Saturday', '9:02'],
  ['train', 'Valley railway', 'Your 7:15 now leaves from platform 2', '8:30'],
  ['map', 'Offline maps', 'The northern lakes are ready to use', '7:48'],
  ['package-variant', 'Gear shop', 'Your stove and two canisters have shipped', 'Tue'],
  ['sign-caution', 'Trail conditions', 'The footbridge at the falls is open again', 'Tue'],
  ['image-multiple', 'Shared album', '38 new photos from the coast path', 'Mon'],
  ['home-roof', 'Summit hut', 'Supper is at seven; bring a sleeping liner', 'Mon'],
  ['ferry', 'Lake ferry', 'The summer timetable starts next week', 'Sun'],
  ['chart-line', 'Weekly summary', '42 km walked and 1,860 m climbed', 'Sun'],
  ['shovel', 'Path volunteers', 'Six places are left for the repair day', 'Sat'],
  ['weather-night', 'Night sky', 'Meteors peak on Thursday, with no moon', 'Sat'],
  ['shoe-sneaker', 'Boot repair', 'Resoled and ready to collect', 'Fri'],
];

export const TRAILS = [
  ['waves', 'Lakeshore loop', 'Easy · level all the way round', '6.2 km'],
  ['image-filter-hdr', 'North ridge', 'Hard · some scrambling near the top', '14 km'],
  ['pine-tree', 'Larch wood', 'Easy · shaded, and golden in autumn', '4.8 km'],
  ['waterfall', 'Three falls', 'Moderate · wet steps after rain', '9.1 km'],
  ['flower', 'High meadow', 'Moderate · in flower from June', '11 km'],
  ['binoculars', 'Heron marsh', 'Easy · boardwalk and two hides', '3.5 km'],
  ['home-roof', 'Hut to hut', 'Hard · two days, book ahead', '27 km'],
  ['bridge', 'Gorge bridges', 'Moderate · needs a head for heights', '7.4 km'],
  ['weather-sunset', 'Sunset knoll', 'Easy · take a torch for the way down', '2.9 km'],
  ['snowflake', 'Glacier view', 'Hard · snow lies until July', '16 km'],
  ['pickaxe', 'Old quarry road', 'Moderate · a steady climb on gravel', '8.3 km'],
  ['ferry', 'Far shore', 'Easy · out by ferry, back on foot', '10 km'],
  ['compass', 'Four cairns', 'Hard · unmarked across the plateau', '19 km'],
];

export const PRODUCTS = [
  ['food-apple', 'Apples', 'Bag of six', '€2.40'],
  ['baguette', 'Sourdough', 'Baked this morning', '€3.80'],
  ['cheese', 'Mountain cheese', 'Aged twelve months, 200 g', '€5.20'],
  ['peanut', 'Trail mix', 'Nuts, raisins and chocolate', '€3.10'],
  ['coffee', 'Ground coffee', 'Dark roast, 250 g', '€6.50'],
  ['fruit-cherries', 'Cherries', 'Punnet, 400 g', '€4.20'],
  ['cookie', 'Oat biscuits', 'Packet of twelve', '€1.90'],
  ['noodles', 'Noodle soup', 'Just add hot water', '€1.60'],
  ['carrot', 'Carrots', 'One bunch', '€1.30'],
  ['tea', 'Mint tea', 'Twenty bags', '€2.20'],
  ['egg', 'Eggs', 'Six, free range', '€2.70'],
];

export const PARAGRAPHS = [
  'The path leaves the jetty between two boathouses and climbs at once into the larches. Start early: for the first hour the water is still enough to hold the whole range upside down.',
  'At the second stream the trees thin out. Fill your bottles here, since the springs higher up are dry by midsummer, and look back for the last view of the village.',
  'Above the tree line, cairns lead across a slope of pale scree. It is steeper than it looks from below, but the zigzags are well built and there is a flat rock at every turn.',
  'The saddle arrives without warning. One step shows only sky, and the next shows three more valleys, each a little bluer than the one before it.',
  'In settled weather, follow the ridge north for twenty minutes to the summit. In wind or cloud, keep to the lower path, which passes a stone shelter with a bench and a logbook.',
  'The way down is longer and kinder, through pasture and then along the old mule road. Close the gates behind you, and give the cattle more room than they seem to need.',
  'The last ferry leaves at dusk. If you miss it, the shore path takes another hour and a half, and on a clear evening that is no hardship at all.',
];
