/** The build puts this above the worker's code: see publish/browser/install.py. */
declare const SITE: { edition: string; years: number[]; prefixes: string[]; offline: string; core: string[] };
