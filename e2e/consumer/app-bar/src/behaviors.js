import { appBar, scrollingView, serveOnly } from '@scrollwork/core';

export default serveOnly([appBar, scrollingView]);
