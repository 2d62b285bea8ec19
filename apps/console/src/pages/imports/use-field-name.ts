import { wordFor } from '../../work/labelled';
import { useSpecWords } from '../../work/spec/spec.words';
import { useImportWords } from './imports.words';
import { useOptionWords } from './options.words';

/** The plain name of a file's field, or of an option. */
export function useFieldName(): (field: string) => string {
  const names = {
    ...useOptionWords().labels,
    ...useSpecWords().fields,
    ...useImportWords().fields,
  };
  return (field) => wordFor(names, field);
}
