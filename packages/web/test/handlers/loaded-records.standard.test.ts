import { expect, it } from '@jest/globals';
import {
  BindingResult,
  Field,
  InitBinder,
  Model,
  ModelAttribute,
  PostMapping,
  RestController,
  WebDataBinder,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { z } from 'zod';

class BookForm {
  @Field(String) title = '';
}
const BookSchema = z.object({ title: z.string(), year: z.int().default(1) });

@RestController()
class Books {
  @ModelAttribute({ args: [Model] })
  load(model) {
    model.addAttribute('book', Object.assign(new BookForm(), { id: 7, title: 'Old', year: 1815 }));
  }

  @InitBinder('book', { args: [WebDataBinder] })
  prepare(binder) {
    binder.setRequiredFields('title');
  }

  @PostMapping({ path: '/class', args: [ModelAttribute('book', BookForm)] })
  byClass(book) {
    return book;
  }

  @PostMapping({ path: '/schema', args: [ModelAttribute('book', BookSchema)] })
  bySchema(book) {
    return book;
  }

  @PostMapping({ path: '/shown', args: [ModelAttribute('book', BookSchema), BindingResult] })
  shown(_book, result) {
    return [result.typed.get('title')];
  }
}

it.each([
  ['/class', { id: 7, title: 'New', year: 1815 }],
  ['/schema', { title: 'New', year: 1815 }],
])('binds %s onto the record that a model method has loaded', async (path, expected) => {
  await using client = await clientFor([Books]);
  expect((await client.post(path, { form: { title: 'New' } })).json()).toEqual(expected);
});

it('shows a required field that was emptied as empty, and not with the record’s value', async () => {
  await using client = await clientFor([Books]);
  expect((await client.post('/shown', { form: { title: '' } })).json()).toEqual([['']]);
});
