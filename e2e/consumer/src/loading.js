import '@scrollwork/loading/style.css';

export { LoadingHelper } from '@scrollwork/loading';
