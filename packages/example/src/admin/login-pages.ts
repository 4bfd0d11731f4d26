import {
  BindingResult,
  Controller,
  GetMapping,
  HttpRequest,
  HttpSession,
  ModelAndView,
  ModelAttribute,
  PostMapping,
  RedirectAttributes,
} from '@mvc/web';
import { z } from 'zod';
import { AdminPassword } from './admin-password.js';
import { LIBRARIAN } from './login-interceptor.js';

const LoginForm = z.object({ password: z.string().default('') });

/** Logging in and out. */
@Controller()
export class LoginPages {
  constructor(private readonly password: AdminPassword) {}

  @ModelAttribute('hasPassword')
  hasPassword(): boolean {
    return this.password.isSet;
  }

  @GetMapping('/login')
  form(): string {
    return 'admin/login';
  }

  @PostMapping('/login')
  logIn(
    @ModelAttribute('login', LoginForm) form: z.output<typeof LoginForm>,
    result: BindingResult,
    request: HttpRequest,
  ): ModelAndView | string {
    const verdict = this.password.check(form.password, request.ip);
    if (verdict !== 'right') {
      result.rejectValue('password', `password.${verdict}`);
      return new ModelAndView('admin/login', {}, verdict === 'throttled' ? 429 : 403);
    }
    const session = request.getSession();
    // Whoever knew the id from before the login must not be logged in by it.
    session.changeId();
    session.setAttribute(LIBRARIAN, true);
    return 'redirect:/admin';
  }

  @PostMapping('/logout')
  logOut(session: HttpSession, redirect: RedirectAttributes): string {
    session.invalidate();
    redirect.addFlashAttribute('notice', { code: 'notice.loggedOut' });
    return 'redirect:/';
  }
}
