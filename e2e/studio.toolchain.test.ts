// One file to Jest, so that all subjects share a bundle and a browser.
import './studio/browsing';
import './studio/panel';
import './studio/address';
import './studio/problems';
import './studio/transform';
import './studio/settings';
import './studio/trace';
import './studio/templates';
import './studio/drafts';
import './studio/rules-and-migrations';
import './studio/stored-diagrams';
import './studio/robustness';
