export { startStudio, type Studio, type StudioSettings } from './server/server';
