import { parentPort, workerData } from 'node:worker_threads';
import loadHighs from 'highs';
import type { Problem } from '../../../shared/distribution/problem';
import type { LinearProgram } from '../../../shared/distribution/solver-flow';
import { distribute } from '../../../shared/distribution/solver-plan';

type Highs = Awaited<ReturnType<typeof loadHighs>>;

function minimise(highs: Highs, { variables, rows }: LinearProgram): number[] {
  const terms = variables.flatMap(({ terms }) => terms);
  const size = { numCols: variables.length, numRows: rows.length };
  let start = 0;
  const model = highs.createModel({
    ...size,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(() => 0),
    colUpper: variables.map(({ most }) => most),
    rowLower: rows.map(({ least }) => least),
    rowUpper: rows.map(({ most }) => most),
    matrix: {
      ...size,
      format: 'csc',
      starts: [0, ...variables.map(({ terms }) => (start += terms.length))],
      indices: terms.map(([row]) => row),
      values: terms.map(([, coefficient]) => coefficient),
    },
  });
  try {
    // Simplex ends on a vertex, which is what makes the answer whole.
    model.options.set({ output_flag: false, solver: 'simplex', presolve: 'off' });
    const { modelStatus } = model.run();
    if (modelStatus !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS status ${modelStatus}`);
    return Array.from(model.getSolution().colValue, Math.round);
  } finally {
    model.dispose();
  }
}

// The package declares a `wasmBinary` option but ignores it; Emscripten's own hook works.
const fromGivenBytes: object = {
  instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
    void WebAssembly.instantiate(workerData as BufferSource, imports).then(({ instance }) =>
      receive(instance),
    ),
};

// An error here ends the thread, which is how the host hears of it.
void loadHighs(fromGivenBytes).then((highs) =>
  parentPort?.on('message', (problem: Problem) =>
    parentPort?.postMessage(distribute(problem, (program) => minimise(highs, program))),
  ),
);
