/** Has a browser submit a real form, URL-encoded and multipart, to Hono and to Express. */
import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import express from 'express';
import { Hono } from 'hono';
import multer from 'multer';
import type { Browser } from 'playwright-core';
import { allOf, anyOf, every, integer, lte, nullable, optional, text } from '../../dist/index.js';
import { decode, decoder, fromText, transform } from '../../dist/decode.js';

const FIELDS = `
<input name="rows[0][name]" value="tea"><input name="rows[0][qty]" type="number" value="2">
<input name="rows[7][name]" value="blåbær"><input name="rows[7][qty]" type="number" value="1">
<input name="to.city" value="Oslo">
<select name="colours[]" multiple><option selected>red<option>green<option selected>blue</select>
<select name="sizes" multiple><option selected>1<option>2</select>
<input type="hidden" name="gift" value="0"><input type="checkbox" name="gift" value="1" checked>
<input type="hidden" name="news" value="0"><input type="checkbox" name="news" value="1">
<input name="age" type="number" value="36">
<input name="at" type="datetime-local" value="2025-07-01T12:00">
<input name="photo" type="file"><input name="scan" type="file">
<button>Send</button>`;

/** A form that is not multipart sends only the name of a file. */
const upload = anyOf(
  transform(allOf(File, { size: lte(9) }), (file) => `${file.name}, ${file.size} bytes`),
  text(1),
);

const order = decoder(
  fromText(
    {
      rows: every({ name: text(1), qty: integer }),
      to: { city: String },
      colours: every(String),
      sizes: every(integer),
      gift: Boolean,
      news: Boolean,
      age: nullable(integer),
      at: Date,
      photo: upload,
      scan: optional(upload),
    },
    { timeZone: 'Europe/Oslo' },
  ),
);

function inHono(): Server {
  const app = new Hono()
    .post('/validator', sValidator('form', order), (c) => c.json(c.req.valid('form')))
    .post('/form-data', async (c) => c.json(decode(order, await c.req.formData())));
  return serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }) as Server;
}

function inExpress(): Server {
  const app = express();
  for (const [path, extended] of [
    ['/flat', false],
    ['/extended', true],
  ] as const) {
    app.post(
      path,
      express.urlencoded({ extended }),
      multer().any(),
      ({ body, files = [] }, response) => {
        for (const { fieldname, buffer, originalname } of files)
          body[fieldname] = new File([buffer], originalname);
        response.json(decode(order, body));
      },
    );
  }
  return app.listen(0, '127.0.0.1');
}

export async function submitForms(browser: Browser): Promise<void> {
  for (const [name, start, paths] of [
    ['hono', inHono, ['validator', 'form-data']],
    ['express', inExpress, ['flat', 'extended']],
  ] as const) {
    const server = start();
    await once(server, 'listening');
    const page = await browser.newPage();
    try {
      for (const path of paths) {
        for (const encoding of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
          const action = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`;
          await page.goto('about:blank');
          await page.setContent(
            `<form method="post" accept-charset="utf-8" action="${action}" enctype="${encoding}">${FIELDS}</form>`,
          );
          await page.fill('[name=age]', '');
          await page.setInputFiles('[name=photo]', {
            name: 'cat.png',
            mimeType: 'image/png',
            buffer: Buffer.from('cat'),
          });
          const [response] = await Promise.all([
            page.waitForResponse(action),
            page.click('button'),
          ]);
          deepStrictEqual(await response.json(), {
            rows: [
              { name: 'tea', qty: 2 },
              { name: 'blåbær', qty: 1 },
            ],
            to: { city: 'Oslo' },
            colours: ['red', 'blue'],
            sizes: [1],
            gift: true,
            news: false,
            age: null,
            at: '2025-07-01T10:00:00.000Z',
            photo: encoding === 'multipart/form-data' ? 'cat.png, 3 bytes' : 'cat.png',
          });
          console.log(`a form in ${name} (${path}), ${encoding}: ok`);
        }
      }
    } finally {
      await page.close();
      server.close();
    }
  }
}
