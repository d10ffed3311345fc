import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeSearch, getSearchScreen } from '~/business/admin/search'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { MissedSearches } from '~/ui/admin/search/missed-searches'
import { NewSynonyms, SynonymList } from '~/ui/admin/search/synonym-forms'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Search')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getSearchScreen(inputFrom(args), await contextFrom(args)), args)

const REMOVALS = {
  delete: 'Deleted the group of synonyms.',
  dismissMiss: 'Took the search off the list.',
  clearMisses: 'Cleared the list of searches that found nothing.',
}

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeSearch(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/search',
    confirm: (done) =>
      'phrases' in done
        ? `Search now treats these alike: ${done.phrases.join(', ')}.`
        : REMOVALS[done.intent],
  })

export default function SearchScreen() {
  const { misses, groups, newGroup } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Search"
      description="See what shoppers looked for in vain, and teach the search their words for your products."
    >
      <NewSynonyms key={`${groups[0]?.id} ${newGroup}`} start={newGroup} />
      <MissedSearches {...misses} />
      {groups.length > 0 && <SynonymList groups={groups} />}
    </AdminPage>
  )
}
