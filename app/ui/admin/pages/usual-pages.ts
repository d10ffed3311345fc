/** Offered to a shop that lacks them. The words are the merchant's to write: law differs by place. */
export const USUAL_PAGES = [
  {
    slug: 'terms',
    title: 'Terms',
    covers: 'Who you are, when an order binds you, and how payment and delivery work.',
  },
  {
    slug: 'privacy',
    title: 'Privacy',
    covers: 'What you keep about customers, why, for how long, and whom they can ask about it.',
  },
  {
    slug: 'returns',
    title: 'Returns',
    covers: 'How long customers have, where they send things, who pays, and how you refund.',
  },
]
