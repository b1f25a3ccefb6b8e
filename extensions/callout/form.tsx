import { Ban, SmilePlus } from 'lucide'
import { type ReactElement, useState } from 'react'
import type { ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { CheckboxField } from '../../ui/fields.tsx'
import { Popover } from '../../ui/popover.tsx'
import { PropFields } from '../component/prop-fields.tsx'
import { EmojiPicker } from '../emoji/picker.tsx'
import { labelsOf } from '../labels.ts'
import { shownTheme, themeOfIcon } from './themes.ts'

const THEMES = [
  { theme: 'info', icon: '📘', label: 'calloutInfo' },
  { theme: 'okay', icon: '👍', label: 'calloutOkay' },
  { theme: 'warn', icon: '🚧', label: 'calloutWarn' },
  { theme: 'error', icon: '❗\uFE0F', label: 'calloutError' },
  { theme: 'default', icon: '💡', label: 'calloutDefault' },
] as const

const ICONS = ['📘', 'ℹ\uFE0F', '👍', '✅', '🚧', '⚠\uFE0F', '❗\uFE0F', '🛑', '💡', '📝', '🚀', '🔒', '📌', '🧪']

/** A callout's theme, icon and title. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const { context, node } = view
  const labels = labelsOf(context)
  const { icon, theme } = node.attrs
  const [more, setMore] = useState<Element>()

  // A theme's own icon changes with the theme. Any other icon was chosen by the writer, and stays.
  const iconIsTheme = icon && themeOfIcon(icon) === theme && (theme !== 'default' || icon === '💡')
  const pickIcon = (picked: string | null) => {
    const implied = themeOfIcon(picked)
    view.setAttrs({ icon: picked, theme: implied === 'default' ? theme : implied })
  }

  return (
    <>
      <fieldset className="rme-swatches">
        <legend>{labels.calloutTheme}</legend>
        {THEMES.map((each) => (
          <Button
            key={each.theme}
            data-callout-theme={each.theme}
            data-autofocus={shownTheme(theme) === each.theme || undefined}
            pressed={shownTheme(theme) === each.theme}
            onClick={() =>
              shownTheme(theme) !== each.theme &&
              view.setAttrs({ theme: each.theme, icon: iconIsTheme ? each.icon : icon })
            }
          >
            {labels[each.label]}
          </Button>
        ))}
      </fieldset>
      {'icon' in node.attrs && (
        <fieldset className="rme-icon-choices">
          <legend>{labels.calloutIcon}</legend>
          {ICONS.map((each) => (
            <Button key={each} pressed={icon === each} onClick={() => pickIcon(each)}>
              {each}
            </Button>
          ))}
          <Button icon={Ban} label={labels.calloutNoIcon} pressed={!icon} onClick={() => pickIcon(null)} />
          <Button
            icon={SmilePlus}
            label={labels.calloutMoreIcons}
            aria-expanded={!!more}
            onClick={(event) => setMore(more ? undefined : event.currentTarget)}
          />
        </fieldset>
      )}
      {more && (
        <Popover anchor={more} label={labels.calloutMoreIcons} onClose={() => setMore(undefined)}>
          <EmojiPicker
            host={{ labels: labelsOf(context) }}
            onPick={({ character }) => {
              pickIcon(character)
              setMore(undefined)
            }}
          />
        </Popover>
      )}
      <CheckboxField
        label={labels.calloutHasTitle}
        value={node.firstChild?.type.name === 'heading'}
        onChange={() => view.run((chain, pos) => chain.toggleCalloutTitle(pos))}
      />
      {'props' in node.attrs && <PropFields view={view} />}
    </>
  )
}
