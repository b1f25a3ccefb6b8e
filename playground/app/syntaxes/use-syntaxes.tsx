import { Puzzle } from 'lucide'
import { type ReactNode, useMemo, useState } from 'react'
import type { Syntax } from 'readme-editor/syntaxes'
import { useDashboard } from '../context.ts'
import { Dialog } from '../dialogs/dialog.tsx'
import { IconButton } from '../icon.tsx'
import { type Choice, choiceStore, DIALECTS, NAMES, SAMPLES } from './choice.ts'
import { folderSyntaxes } from './folder-syntaxes.ts'

type SwitchesProps = { choice: Choice; onChange(choice: Choice): void }

function Switches({ choice, onChange }: SwitchesProps): ReactNode {
  const [open, setOpen] = useState(false)
  const { dialect, names, strict = false } = choice
  return (
    <>
      <IconButton shape={Puzzle} label="Syntaxes" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="Dialect and syntaxes" cancel="Done" onClose={() => setOpen(false)}>
          <p>The page's text stays as it is. Its undo history starts again.</p>
          <div className="switches" role="radiogroup" aria-label="Dialect">
            {(Object.keys(DIALECTS) as Choice['dialect'][]).map((each) => (
              <label key={each}>
                <input
                  type="radio"
                  name="dialect"
                  checked={dialect === each}
                  onChange={() => onChange({ ...choice, dialect: each })}
                />
                {DIALECTS[each]}
              </label>
            ))}
          </div>
          <div className="switches">
            <label>
              <input
                type="checkbox"
                checked={strict}
                disabled={dialect === 'gfm'}
                onChange={({ target }) => onChange({ ...choice, strict: target.checked })}
              />
              Strict: report all that MDX rejects
            </label>
          </div>
          <div className="switches" role="group" aria-label="Optional syntaxes">
            {NAMES.map((name) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={names.includes(name)}
                  onChange={({ target }) =>
                    onChange({
                      ...choice,
                      names: target.checked ? [...names, name] : names.filter((each) => each !== name),
                    })
                  }
                />
                {name} <code>{SAMPLES[name]}</code>
              </label>
            ))}
          </div>
        </Dialog>
      )}
    </>
  )
}

type Language = { dialect: Choice['dialect']; strict?: boolean; syntaxes: Syntax[]; switches: ReactNode }

/** The dialect and syntaxes of a page, and the button that changes them. */
export function useSyntaxes(path: string, text: string): Language {
  const { listing, overview } = useDashboard()
  const { language, settings } = overview
  // A list of syntaxes that is being typed into the front matter counts only once the page is opened again.
  const [openedText] = useState(text)
  const { first, keep } = useMemo(
    () => choiceStore(listing, { language, settings }, path, openedText),
    [listing, language, settings, path, openedText],
  )
  const [chosen, setChosen] = useState<{ choice: Choice; settings?: string }>()
  const choice = chosen && chosen.settings === settings ? chosen.choice : first
  const syntaxes = useMemo(() => folderSyntaxes(choice.names, listing), [choice, listing])
  const change = (next: Choice) => {
    keep(next)
    setChosen({ choice: next, settings })
  }
  return {
    dialect: choice.dialect,
    strict: choice.strict,
    syntaxes,
    switches: <Switches choice={choice} onChange={change} />,
  }
}
