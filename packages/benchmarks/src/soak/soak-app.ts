import { setTimeout as sleep } from 'node:timers/promises';
import { Component, PreDestroy, Scope } from '@mvc/core';
import {
  Controller,
  Field,
  GetMapping,
  HttpRequest,
  HttpSession,
  ModelAttribute,
  MultipartFile,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RequestBody,
  RequestPart,
  RestController,
  SseEmitter,
} from '@mvc/web';

@Component()
@Scope('request')
class Receipt {
  readonly lines: string[] = [];
}

/** Fails the requests that use it after its context has closed. */
@Component()
class Catalogue {
  #isOpen = true;

  find(id: number): object {
    if (!this.#isOpen) throw new Error('The context was closed under a request.');
    return { id, title: `Book ${id}` };
  }

  @PreDestroy()
  close(): void {
    this.#isOpen = false;
  }
}

class BookForm {
  @Field(String) title = '';
  @Field([String]) tags: string[] = [];
}

@RestController()
class Api {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly receipt: Receipt,
  ) {}

  @GetMapping('/books/{id}')
  show(@PathVariable('id') id: number): object {
    return this.catalogue.find(id);
  }

  @GetMapping('/slow')
  async slow(): Promise<object> {
    await sleep(5);
    return this.catalogue.find(this.receipt.lines.push('slow'));
  }

  @GetMapping('/editions/{name}-{language}-{year:\\d+}')
  edition(request: HttpRequest): string {
    return `${request.locale} ${request.parameters.size} ${request.cookie('theme')}`;
  }

  @PostMapping('/json')
  json(@RequestBody(BookForm) book: BookForm): number {
    return book.tags.length;
  }

  @PostMapping('/form')
  form(@ModelAttribute('book', BookForm) book: BookForm): number {
    return book.tags.length;
  }

  @PostMapping('/upload')
  upload(@RequestPart('cover') cover: MultipartFile): number {
    return cover.size;
  }

  @GetMapping('/visits')
  visit(session: HttpSession): void {
    session.setAttribute('visits', (session.getAttribute<number>('visits') ?? 0) + 1);
  }

  @GetMapping('/export')
  async *export(): AsyncIterable<object> {
    for (let id = 0; id < 3; id++) yield this.catalogue.find(id);
  }

  @GetMapping('/events')
  events(): SseEmitter {
    return new SseEmitter();
  }

  @GetMapping('/failure')
  fail(): never {
    throw new Error('Failed on purpose.');
  }
}

@Controller()
class Pages {
  @GetMapping('/page')
  page(): string {
    return 'page';
  }

  @PostMapping('/save')
  save(redirect: RedirectAttributes): string {
    redirect.addFlashAttribute('notice', 'Saved');
    return 'redirect:/page';
  }
}

export const BEANS = [Receipt, Catalogue, Api, Pages];
