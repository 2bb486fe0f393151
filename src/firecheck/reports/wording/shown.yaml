# The parts of a rule, for `rules show`. Those of a load case are in confirmations.yaml.

shown.for: {en: Checked on, es: Se revisa en}
shown.when: {en: Applies if, es: Aplica si}
shown.check: {en: Checks, es: Se comprueba}
shown.at_least: {en: At least, es: Mínimo}
shown.at_most: {en: At most, es: Máximo}
shown.between: {en: Between, es: Entre}
shown.equals: {en: Equal to, es: Igual a}
shown.one_of: {en: One of, es: Uno de}
shown.other-reading: {en: On another reading, es: En otra interpretación}
shown.table: {en: "Table of “{title}”: {citation}", es: "Tabla de «{title}»: {citation}"}
