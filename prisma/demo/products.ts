import { apparel } from './apparel'
import type { DemoProduct } from './demo-product'
import { home } from './home'
import { instruments } from './instruments'
import { prints } from './prints'

export const demoCategories: { slug: string; name: string; description: string }[] = [
  { slug: 'apparel', name: 'Apparel', description: 'Things to wear, in the lab and out of it.' },
  {
    slug: 'prints',
    name: 'Prints & Paper',
    description: 'Big ideas for walls, desks and mailboxes.',
  },
  {
    slug: 'home',
    name: 'Home & Kitchen',
    description: 'Glassware and comforts for everyday experiments.',
  },
  {
    slug: 'instruments',
    name: 'Instruments',
    description: 'Classic apparatus for seeing it for yourself.',
  },
]

export const demoProducts: DemoProduct[] = [...apparel, ...prints, ...home, ...instruments]
