export * as Dialog from '@radix-ui/react-dialog'
export * as hookForm from 'react-hook-form'
