// What the engine replies. Fields that hold HTML, which the engine has escaped, have the type Html.
type Html = string;
type Entry = string | string[][];

interface Skill { kind: string; title: string; conventions: string }
interface Recipe { kind: string; params: string[]; options?: string[] }
interface Plan { mode: string; names?: string[]; count?: string; minutes?: string; seed?: number; recipe?: Recipe }

interface Part {
  name: string;
  layout: "code" | "math" | "lines" | "pick" | "row" | "list" | "named" | "tuples" | "matrix";
  form: Html;
  numeric: boolean;
  symbols: string[];
  heads: string[];
  options: {letter: string; html: Html}[];  // pick
  limits: number[];                         // row, tuples, matrix
  rows: number;                             // matrix
  table: string; first: number; indexed_by: string; letters: string[];  // row
}

interface Reading { blank: boolean; fault: Html; understood: Html }
interface Film { steps: number; astray: number | null }

interface Mark {
  verdict: string; words: string; deduction: string; feedback: Html;
  typed: string; understood: Html; cells: string[][]; wrong: number[]; letter: string | null;
  key: Html; key_text: string; key_cells: string[][]; key_letter: string;
  film: Film | null;
}

interface Outcome { right: boolean; score: string; points: string; marks: Mark[]; settled: Html; solution: Html }
interface Card { skill: Skill; recipe: Recipe; statement: Html; parts: Part[]; draft: Entry[]; begun: boolean; outcome?: Outcome }
interface Summary { answered: number; right: number; weakest: Skill[] }

interface QuestionView { screen: "question"; number: number; count: number; card: Card; hints: Html[]; more_hints: boolean }
interface SummaryView { screen: "summary"; summary: Summary }
interface ExamView { screen: "exam"; cards: Card[]; deadline: number }
interface ResultsView { screen: "results"; cards: Card[]; score: string; points: string; seconds: number; timed_out: boolean; summary: Summary }

interface Strip {
  label: string; indices: boolean; offset: number; apart: boolean;
  cells: string[]; tones: string; pointer: number | null; pointer_name: string;
}
interface Frame { caption: string; counters: string[]; strips: Strip[] }

interface Titled { name: string; title: string }
interface Topic extends Titled { elective: boolean; kinds: (Titled & {takes_data: boolean; attempts: number; correct: number})[] }
interface Menu { topics: Topic[]; papers: Titled[]; attempts: number; missed: number; due: number }

interface Progress {
  attempts: number; right: number; all_skills: number;
  skills: (Skill & {attempts: number; correct: number; weak: boolean; due_in: number})[];
  habits: {skill: Skill; done: string; count: number}[];
  days: {right: number[]; wrong: number[]};
  falling_due: number[];
}

interface Field { name: string; about: string; choices: {value: string; words: string}[]; fallback: string; optional: boolean; example: string }
interface Form { kind: string; fields: Field[]; example: Html }

// What emscripten provides.
interface Exports {
  _dsdrill_ask(request: number): number;
  _free(address: number): void;
  stringToNewUTF8(text: string): number;
  UTF8ToString(address: number): string;
}
declare function createEngine(settings: {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}): Promise<Exports>;
