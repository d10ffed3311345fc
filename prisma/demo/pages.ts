export const demoPages: { slug: string; title: string; body: string }[] = [
  {
    slug: 'terms',
    title: 'Terms',
    body: '<p>This shop is a demonstration. An order here is no contract: nothing is charged and nothing is shipped.</p>',
  },
  {
    slug: 'privacy',
    title: 'Privacy',
    body: '<p>What you type is stored on the computer that runs this demo, so make it up. Cookies keep your cart, your login and the traces that you see under the hood. There is no tracking.</p>',
  },
  {
    slug: 'returns',
    title: 'Returns',
    body: '<p>Nothing is shipped, so there is nothing to send back. To see how a refund works, sign in as the owner and open a paid order.</p>',
  },
]
