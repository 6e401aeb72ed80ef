import type { HtmlTagDescriptor, Plugin } from 'vite';
import english from '../../../locales/en/translation.json' with { type: 'json' };
import { CONTENT_SECURITY_POLICY } from '../../server/content-security-policy.ts';

const preload = (href: string, as: string): HtmlTagDescriptor => ({
  tag: 'link',
  attrs: { rel: 'preload', href: `./${href}`, as, crossorigin: true },
  injectTo: 'head',
});

/** Fills in the page's few words from the English locale, and in a build adds its policy and what it needs first. */
export function pageHead(): Plugin {
  return {
    name: 'larder:page-head',
    transformIndexHtml(page, { bundle }) {
      const words: Record<string, Record<string, unknown>> = english;
      const html = page.replace(/\{\{(\w+)\.(\w+)\}\}/g, (_, group: string, key: string) =>
        String(words[group]![key]),
      );
      // The development server needs inline scripts for hot reload.
      if (!bundle) return html;
      const policy = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`;
      const titleFont = Object.keys(bundle).find((file) => file.includes('latin-400'))!;
      return {
        html: html.replace('<title>', `${policy}\n    <title>`),
        tags: [
          preload('config.json', 'fetch'),
          preload('locales/index.json', 'fetch'),
          preload('locales/en/translation.json', 'fetch'),
          preload(titleFont, 'font'),
        ],
      };
    },
  };
}
