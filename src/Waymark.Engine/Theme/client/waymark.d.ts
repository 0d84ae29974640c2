// The `waymark` object and its events. docs/navigation.md and docs/remote-functions.md describe them.

type WaymarkDependency = string | URL | ((dependency: URL) => boolean);

interface WaymarkGotoOptions {
  replace?: boolean;
  keepScroll?: boolean;
  keepFocus?: boolean;
  invalidate?: WaymarkDependency[];
  invalidateAll?: boolean;
  state?: object;
}

interface WaymarkNavigation {
  type: 'link' | 'goto' | 'popstate' | 'form' | 'refresh';
  from: URL;
  to: URL;
}

interface WaymarkPage {
  url: URL;
  route: string | null;
  params: Record<string, string>;
  status: number;
  state: Record<string, any>;
}

interface WaymarkRemoteError extends Error {
  status: number;
  id?: string;
  issues?: { path: string; message: string }[];
}

interface Waymark {
  readonly base: string;
  readonly page: WaymarkPage;
  readonly navigating: WaymarkNavigation | null;
  goto(url: string | URL, options?: WaymarkGotoOptions): Promise<boolean>;
  preload(url: string | URL): Promise<void>;
  invalidate(dependency: WaymarkDependency): Promise<void>;
  invalidateAll(): Promise<void>;
  pushState(url: string | URL, state: object): void;
  replaceState(url: string | URL, state: object): void;
  query(name: string, input?: unknown): Promise<any>;
  watch(name: string, input: unknown, listener: (result: any) => void): () => void;
  command(name: string, input?: unknown): Promise<any>;
}

declare var waymark: Waymark;

interface DocumentEventMap {
  'waymark:beforenavigate': CustomEvent<WaymarkNavigation>;
  'waymark:beforeleave': CustomEvent<WaymarkNavigation>;
  'waymark:navigated': CustomEvent<WaymarkNavigation>;
  'waymark:statechange': CustomEvent<null>;
  'waymark:submitted': CustomEvent<{ ok: boolean; status: number }>;
  'waymark:error': CustomEvent<{ error: unknown; url: URL }>;
  'waymark:part': Event;
}
