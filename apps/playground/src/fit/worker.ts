// Reads a table and fits it. A new order cancels the one before.
import { messageOf } from '@thalweg/core/internal';
import { fittedRows, isModelName, parametersOf, readyMade } from '@thalweg/fit/internal';
import { readTable, readTableAsync, type Table } from '@thalweg/formats';
import { readBlob, sizeLimit } from '@thalweg/formats/file-size';
import { estimatesTable, fitPlots, formatCount, formatNumber } from '@thalweg/plots';
import { fitAsync } from '@thalweg/standard';
import type { Fitted, Order, Reply } from './protocol.js';

/** A made-up spectral line, with a fixed scatter. */
function sample(): Table {
  const rows = Array.from({ length: 45 }, (_, k) => {
    const wavelength = 640 + 0.75 * k;
    const counts = 120 + 480 * Math.exp(-((wavelength - 656.3) ** 2) / 18) + 55 * Math.sin(12.9898 * k * k);
    return `${wavelength},${Math.round(counts)}`;
  });
  return readTable(['wavelength,counts', ...rows].join('\n'));
}

/** The page sends a new copy of its file with each order, so the last table is known by the file's description. */
let last: { key: string; table: Promise<Table> } | undefined;

function tableOf(file: File | undefined): Promise<Table> {
  const key = JSON.stringify([file?.name, file?.size, file?.lastModified]);
  const read = async (): Promise<Table> => (file ? readTableAsync(await readBlob(file, sizeLimit())) : sample());
  if (last?.key !== key) last = { key, table: read() };
  return last.table;
}

function readStart(text: string, parameters: readonly string[]): Record<string, number> {
  const pairs = text.split(/[,;]/).flatMap((item) => {
    if (item.trim() === '') return [];
    const [name, value = ''] = item.split('=').map((part) => part.trim().replaceAll('−', '-'));
    if (value === '' || !Number.isFinite(+value))
      throw new Error(`Write name=value, such as a=1.5, not "${item.trim()}".`);
    if (!parameters.includes(name)) throw new Error(`"${name}" is no parameter. They are ${parameters.join(', ')}.`);
    return [[name, +value] as const];
  });
  return Object.fromEntries(pairs);
}

async function answer({ file, model, start }: Order, signal: AbortSignal): Promise<Omit<Reply, 'id'>> {
  let field: keyof Order = 'file';
  let columns: readonly string[] | undefined;
  try {
    const table = await tableOf(file);
    columns = table.names;
    field = 'model';
    const named = isModelName(model) ? readyMade(model, table) : undefined;
    const formula = named?.formula ?? model;
    const parameters = named?.parameters ?? parametersOf(formula, table);
    field = 'start';
    const given = readStart(start, parameters);
    field = 'model';
    const unknown = Object.fromEntries(parameters.map((name) => [name, null]));
    const values = named || Object.keys(given).length > 0 ? { ...unknown, ...given } : undefined;
    const result = await fitAsync(formula, table, values, { signal });
    const fitted: Fitted = {
      formula,
      status: result.status,
      message: result.message,
      remarks: [...result.warnings, ...(named ? [named.note] : []), ...result.notes],
      facts: `${formatCount(result.observations)} rows · R² ${formatNumber(result.rSquared, 5)} · AIC ${formatNumber(result.aic, 5)} · BIC ${formatNumber(result.bic, 5)}`,
      table: estimatesTable(result),
      plots: signal.aborted ? [] : fitPlots(fittedRows(formula, table, result)),
    };
    return { columns, fitted };
  } catch (error) {
    const column = field === 'model' && !isModelName(model) ? (error as { column?: number }).column : undefined;
    return { columns, fault: { field, message: messageOf(error), column } };
  }
}

let current: AbortController | undefined;

addEventListener('message', async ({ data }: MessageEvent<Order & { id: number }>) => {
  current?.abort();
  current = new AbortController();
  postMessage({ id: data.id, ...(await answer(data, current.signal)) } satisfies Reply);
});
