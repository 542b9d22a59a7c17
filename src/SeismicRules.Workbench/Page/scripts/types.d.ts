// What the server sends and takes. Each type mirrors the C# record of the same name.

interface Problem { code: string; severity: 'notice' | 'warning' | 'error'; message: string; path: string; line: number; start: number; end: number; replacement: string | null }
type Answer<T> = { value: T; problems: null } | { value: null; problems: Problem[] };

interface Labelled { value: string; label: string }
interface FileRef { home: 'shipped' | 'folder' | 'upload'; path: string; id?: string }
interface FileState { text: string; version: string }

interface FormLayer { values: Record<string, string>; rows: Record<string, number | null> }
interface FormCase { title: string; source: string; layers: Record<string, FormLayer> }
interface OpenedCase { case: FormCase; sets: string[]; messages: Problem[]; isWhole: boolean; version: string | null }
interface Pasted { case: FormCase; width: number | null }
interface Desk { lang: string; decimalMark: string; units: string; sets: string[]; case: FormCase; drafts: Record<string, string> }

interface Variant { layer: string; kind: 'number' | 'text' | 'choice' | 'set'; unit: string; range: string; meaning: string; slots: Labelled[]; options: Labelled[] }
interface FormInput { name: string; label: string; help: string; cite: string; differs: boolean; isRequired: boolean; variants: Variant[] }
interface FormItem { name: string; label: string; help: string; chapter: string; isList: boolean; table: string | null; inputs: FormInput[] }
interface FormHints { needed: string[]; defaults: Record<string, Record<string, string[]>> }
interface Form { items: FormItem[]; layers: Record<string, string>; hints: FormHints | null; messages: Problem[] }

interface ListedSet { id: string; code: string; title: string; amends: string | null; isOwn: boolean }
interface ListedFile { file: FileRef; title: string; code: string }
interface Catalog { sets: ListedSet[]; ruleFiles: string[]; messages: Problem[] }
interface Welcome { folder: string; stamp: string; uploadMegabytes: number; keywords: Record<string, string[]>; example: FileRef; title: Record<string, string>; sets: string[] }

interface ImpactRequest { inventory: FileRef; results: string[]; by: string; weight: string; usesCase: boolean }
interface ViewRequest { kind: 'results' | 'opening' | 'explain' | 'chapter' | 'provision' | 'diff' | 'impact'; set?: string; from?: string; name?: string; impact?: ImpactRequest }
interface WitnessCase { name: string; label: string; yaml: string }
interface View { html: string; witnesses: WitnessCase[] }
interface Download { name: string; bytes: string }
interface ListedProvision { name: string; label: string; cite: string; isChanged: boolean; canRestate: boolean }
interface Chapter { name: string; title: string; provisions: ListedProvision[] }
interface InventoryChoices { columns: string[]; results: Labelled[]; suggested: string[] }

interface DraftCheck { set: string | null; amends: string | null; problems: Problem[] }
interface Completion { text: string; label: string }

/** A view of the page. `refresh` follows a change of the desk or of the folder, and `close` ends what it has under way. */
interface Tab { element: HTMLElement; refresh(): void; close?(): void }
