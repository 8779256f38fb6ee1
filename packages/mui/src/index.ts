export { muiTheme } from './muiTheme';
