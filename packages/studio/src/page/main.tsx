import { render } from 'preact';
import { App } from './app';
import { followDisk } from './state';
import './styles/base.css';
import './styles/parts.css';
import './styles/browse.css';
import './styles/details.css';
import './styles/work.css';

void followDisk();
render(<App />, document.body);
