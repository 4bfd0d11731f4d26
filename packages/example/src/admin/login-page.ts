import { Controller, GetMapping, ModelAndView } from '@mvc/web';
import { Librarians } from '../access/librarians.js';

/** `formLogin` answers what its form posts. */
@Controller({ inject: [Librarians] })
export class LoginPage {
  constructor(private readonly librarians: Librarians) {}

  @GetMapping('/login')
  form(): ModelAndView {
    return new ModelAndView('admin/login', { hasPassword: this.librarians.hasPassword });
  }
}
