// The only import that installs a polyfill. tsyringe is the installed one here, so an app that imports it too has the
// same classes and the same `container`.
import 'reflect-metadata';

export {
  autoInjectable,
  container,
  delay,
  inject,
  injectAll,
  injectAllWithTransform,
  injectable,
  injectWithTransform,
  Lifecycle,
  registry,
  scoped,
  singleton,
} from 'tsyringe';
