// What messages are generated from. Every sender is a colour and an animal.

const list = (text: string): readonly string[] => text.split(', ');

/** First names. */
export const COLOURS = list(
  'Amber, Azure, Coral, Crimson, Golden, Indigo, Jade, Lilac, Maroon, Navy, Olive, Plum, Russet, Silver, Teal, Violet',
);

/** Last names. */
export const ANIMALS = list(
  'Badger, Crane, Dolphin, Falcon, Gecko, Heron, Ibis, Koala, Lynx, Marten, Newt, Otter, Puffin, Quail, Raven, Walrus',
);

/** What a message is about. It fills the `#` of a subject or a sentence. */
export const TOPICS = list(
  'harbour survey, spring catalogue, lighthouse repairs, orchard budget, ferry timetable, trail map, library move, bakery launch, bridge inspection, garden plan, telescope order, festival poster, greenhouse lease, river clean-up, museum audio tour, winter rota',
);

/** Subject lines. */
export const SUBJECTS = list(
  'Notes on the #, Re: the #, Second draft of the #, A question about the #, Good news on the #, Fwd: costs for the #, Can we talk about the #?, Next steps for the #, Photos from the #, Last call for the #',
);

/** What bodies are made of. */
export const SENTENCES = [
  'I went through the # this morning and left a few comments.',
  'Could you look at the figures before we meet on Thursday?',
  'The café has offered us its back room for the whole afternoon.',
  'We are a week ahead of the plan, which surprised everyone.',
  'Nothing is urgent, but an answer by Friday would be a help.',
  'The second estimate for the # came in lower than the first.',
  'If the weather holds, we can start on the outside next week.',
  'Thank you for turning the last version round so quickly.',
  'I have moved the review so that the whole team can come.',
  'Two volunteers asked whether they could join the # too.',
  'The printer needs the final files by the end of the month.',
  'Let me know if I have missed anything, and I will add it.',
  'There is a short résumé of the decisions on the first page.',
  'We still need someone to collect the keys on Monday morning.',
];

/** The kinds of attachment. */
export const EXTENSIONS = list('pdf, png, csv, zip');
