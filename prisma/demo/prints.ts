import { describe, illustrate, type DemoProduct } from './demo-product'

export const prints: DemoProduct[] = [
  {
    slug: 'limited-print',
    name: 'Limited Print',
    description: describe(
      'The last second before totality, when the sun shines through one lunar valley. Screen-printed in five colors, in an edition of five.',
      '30 × 40 cm, on cotton paper',
      'Numbered and framed in oak',
    ),
    category: 'prints',
    featured: true,
    images: [
      illustrate('limited-print', 'A framed print of a solar eclipse over mountains'),
      illustrate('limited-print-room', 'The eclipse print hanging above a sideboard'),
    ],
    optionNames: [],
    variants: [{ sku: 'PRINT-LTD', optionValues: [], price: 4000, stock: 5 }],
  },
  {
    slug: 'atom-sticker',
    name: 'Atom Sticker',
    description: describe(
      'Not to scale: about 700 million times larger than the real thing, and far easier to stick on a laptop.',
      'Weatherproof vinyl',
      '7 cm across',
    ),
    category: 'prints',
    featured: true,
    images: [illustrate('atom-sticker', 'A round teal sticker of an atom')],
    optionNames: [],
    variants: [{ sku: 'STICKER', optionValues: [], price: 199, stock: 1_000_000 }],
  },
  {
    slug: 'periodic-table-poster',
    name: 'Periodic Table Poster',
    description: describe(
      'Everything there is, in 118 colored squares. Comes on a wooden hanger, ready for the wall.',
      'Heavy matte paper',
      'Magnetic oak hanger',
    ),
    category: 'prints',
    featured: false,
    images: [illustrate('periodic-table-poster', 'A colorful periodic table on a wooden hanger')],
    optionNames: ['Size'],
    variants: [
      { sku: 'TABLE-A2', optionValues: ['A2'], price: 2200, stock: 60 },
      { sku: 'TABLE-A1', optionValues: ['A1'], price: 3200, stock: 35 },
    ],
  },
  {
    slug: 'moon-phases-print',
    name: 'Moon Phases Print',
    description: describe(
      'Twenty-nine and a half days in a single circle, from new moon to full and back.',
      '30 × 30 cm, printed to order',
      'Framed in dark ash',
    ),
    category: 'prints',
    featured: false,
    images: [illustrate('moon-phases-print', 'Eight phases of the moon in a circle, framed')],
    optionNames: [],
    variants: [{ sku: 'PRINT-MOON', optionValues: [], price: 3400, stock: null }],
  },
  {
    slug: 'golden-spiral-print',
    name: 'Golden Spiral Print',
    description: describe(
      '1, 1, 2, 3, 5, 8, 13, 21: each square is the sum of the two before, and one line sweeps through them all.',
      '55 × 34 cm, naturally',
      'Framed in oak',
    ),
    category: 'prints',
    featured: false,
    images: [illustrate('golden-spiral-print', 'A white spiral over colored squares, framed')],
    optionNames: [],
    variants: [
      { sku: 'PRINT-PHI', optionValues: [], price: 2900, compareAtPrice: 3800, stock: 22 },
    ],
  },
  {
    slug: 'lab-notebook',
    name: 'Lab Notebook',
    description: describe(
      'The difference between science and messing about is writing it down. Opens flat and takes any ink.',
      'A5, 192 numbered graph pages',
      'Cloth cover, ribbon and elastic',
    ),
    category: 'prints',
    featured: false,
    images: [
      illustrate('lab-notebook', 'A teal notebook with a gold atom, beside a pencil'),
      illustrate('lab-notebook-open', 'The notebook open at a sketch and a graph'),
    ],
    optionNames: [],
    variants: [{ sku: 'NOTEBOOK', optionValues: [], price: 1600, stock: 140 }],
  },
  {
    slug: 'constellation-postcards',
    name: 'Constellation Postcards',
    description: describe(
      'Twelve pieces of the night sky, with gold-foil stars and room on the back to write home.',
      'Set of 12',
      'A6, on recycled card',
    ),
    category: 'prints',
    featured: false,
    images: [illustrate('constellation-postcards', 'Three postcards of constellations')],
    optionNames: [],
    variants: [{ sku: 'CARDS', optionValues: [], price: 950, stock: 200 }],
  },
]
