// The variables, glossary and components that the sample pages use. No other folder gets them.
import type { ReactNode } from 'react'
import type { ComponentDescription, ComponentViewProps, GlossaryEntry, VariableDescription } from 'readme-editor'

const variables: VariableDescription[] = [
  { name: 'name', value: 'Sample Reader' },
  { name: 'first name', value: 'Sample' },
  { name: 'email', value: 'reader@example.com' },
  { name: 'apiKey', value: 'test_key_123' },
  { name: 'depot', value: 'North Harbour' },
]

const glossary: GlossaryEntry[] = [
  { term: 'manifest', definition: 'The list of parcels that a courier collects in one visit.' },
  { term: 'waybill', definition: 'The document that travels with a parcel and names its route.' },
  {
    term: 'volumetric weight',
    definition: "A weight worked out from a parcel's size, charged when it is the greater.",
  },
]

function Banner({ props, children }: ComponentViewProps): ReactNode {
  return (
    <div className="sample-banner" data-kind={props.kind}>
      {typeof props.title === 'string' && <strong contentEditable={false}>{props.title}</strong>}
      {children}
    </div>
  )
}

function Endpoint({ props }: ComponentViewProps): ReactNode {
  const text = (name: string) => (typeof props[name] === 'string' ? props[name] : '')
  return (
    <span className="sample-endpoint">
      <b>{text('method') || 'GET'}</b> {text('path')} {props.beta === true && <i>beta</i>}
    </span>
  )
}

const components: ComponentDescription[] = [
  {
    name: 'Banner',
    description: 'An announcement across the page',
    hasChildren: true,
    props: [
      { name: 'title', default: 'New' },
      { name: 'kind', options: ['news', 'deprecation'], default: 'news' },
    ],
    view: Banner,
  },
  {
    name: 'Endpoint',
    description: 'A method and path of the API',
    props: [
      { name: 'method', options: ['GET', 'POST', 'PUT', 'DELETE'], default: 'GET' },
      { name: 'path', required: true, default: '/v1/' },
      { name: 'beta', type: 'boolean' },
    ],
    view: Endpoint,
  },
  {
    name: 'Pricing',
    description: 'A component with no view of its own',
    props: [
      { name: 'plan', options: ['starter', 'growth'], default: 'starter' },
      { name: 'parcels', type: 'number', label: 'Parcels a month' },
      { name: 'zones', type: 'expression' },
    ],
  },
  {
    name: 'SupportHours',
    label: 'Support hours',
    description: 'Reusable content',
    content: 'Support answers **Monday to Friday**, from 08:00 to 18:00 UTC.\n',
  },
]

/** The editor's props for the sample pages. */
export const sampleProject = { variables, glossary, components }
