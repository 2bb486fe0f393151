# Checklists, and the copy of a project that shows what is wanted.

idle.denied: {en: 'the checklist answers "no" to this point.', es: 'la lista de verificación responde "no" a este punto.'}
