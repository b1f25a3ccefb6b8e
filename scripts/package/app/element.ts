import 'readme-editor/element'

const element = document.createElement('readme-editor')
element.dialect = 'gfm'
element.value = '# In an element\n'
document.body.replaceChildren(element)
