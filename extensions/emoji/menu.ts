import { Smile } from 'lucide'
import type { SyntaxCommand } from '../../schema/syntax-menus.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { searchEmoji } from './search.ts'

/** Emoji, in the `/` menu and after a typed `:`. In a language without shortcodes the character itself is inserted. */
export const emojiMenu: FeatureMenus = ({ labels, has }) => {
  const search = (query: string) =>
    searchEmoji(query).map(({ name, character }): SyntaxCommand => ({
      label: `:${name}:`,
      icon: character,
      edit: (chain) => (has('emoji') ? chain.insertEmoji(name) : chain.command(({ tr }) => !!tr.insertText(character))),
    }))
  return {
    inserts: [
      {
        label: labels.emoji,
        icon: Smile,
        group: labels.insertGroupInline,
        hint: ':',
        submenu: { label: labels.emojiSearch, isGrid: true, search },
      },
    ],
    pickers: [
      {
        trigger: ':',
        label: labels.emoji,
        query: /^[^\s:]*$/,
        // Nothing is offered for `:)`, `:D` or `:80`.
        search: (query) => (/^(?:[a-z]\w|[+-]1|\d{3})/.test(query) ? search(query) : []),
        // `:100`, `:id` and `:name` (which finds `:name_badge:`) may well be ordinary text.
        selectsFirst: (query, label) =>
          /^[a-z]\w\w/.test(query) && label.startsWith(`:${query}`) && label[query.length + 1] !== '_',
      },
    ],
    rawMode: { tokens: { emoji: 'number' } },
  }
}
