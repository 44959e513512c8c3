import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { mount } from './mount.js';
import { routes } from './routes.js';
import './styles/tokens.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/data.css';

mount(<RouterProvider router={createBrowserRouter(routes)} />);
