import { bean, type BeanSource, ResourceBundleMessageSource } from '@mvc/core';
import { defineWebApp } from '@mvc/web';

/** The app around these beans. It uses each library that the framework loads on first use. */
export function configure(rootBeans: BeanSource[], servletBeans: BeanSource[]) {
  const messages = new ResourceBundleMessageSource({ basename: 'i18n/messages' });
  return defineWebApp({
    strict: true,
    server: { port: 0 },
    logging: { accessLog: true },
    root: {
      beans: [...rootBeans, bean('messageSource', { value: messages })],
      propertyFiles: ['application.yaml', '.env'],
    },
    servlets: [{ name: 'site', beans: servletBeans, views: { directory: 'views' } }],
  });
}
