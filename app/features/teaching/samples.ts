// The samples, read from their files. Only code that loads on demand may import this.
import { type Example, readExample } from "./example";

const FILES = import.meta.glob<string>("./samples/*.txt", { query: "?raw", import: "default", eager: true });

export const SAMPLES = Object.entries(FILES).map(([path, file]) => readExample(path, file));

export const findSample = (id: string | null): Example | undefined => SAMPLES.find((sample) => sample.id === id);
