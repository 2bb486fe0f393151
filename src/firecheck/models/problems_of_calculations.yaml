# What keeps a calculation's tables from being read, and what is taken for granted in reading them.

calculation-not-read:
  en: Calculations are read with the project's file. Load the project from it.
  es: Las memorias de cálculo se leen con el archivo del proyecto. Cargue el proyecto desde él.
