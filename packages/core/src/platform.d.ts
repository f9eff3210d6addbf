/** An app's bundler replaces `process.env.NODE_ENV`, and our build does for script tags. */
declare const process: { readonly env: { readonly NODE_ENV?: string } };
