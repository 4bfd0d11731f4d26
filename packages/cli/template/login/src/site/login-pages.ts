import { Authentication, logIn } from '@mvc/security';
import { BindingResult, Controller, GetMapping, HttpRequest, ModelAttribute, PostMapping } from '@mvc/web';
import { Accounts, SignUpForm } from '../accounts.js';

// formLogin, in security.ts, answers POST /login and POST /logout.
@Controller({ inject: [Accounts] })
export class LoginPages {
  constructor(private readonly accounts: Accounts) {}

  @GetMapping('/login')
  login() {
    return 'login';
  }

  @GetMapping('/sign-up')
  form() {
    return 'sign-up';
  }

  @PostMapping({ path: '/sign-up', args: [ModelAttribute('account', SignUpForm), BindingResult, HttpRequest] })
  async signUp(form: SignUpForm, result: BindingResult, request: HttpRequest) {
    if (!result.hasErrors() && !(await this.accounts.create(form))) {
      result.rejectValue('name', 'taken', 'This name is taken.');
    }
    if (result.hasErrors()) return 'sign-up';
    await logIn(request, new Authentication(form.name));
    return 'redirect:/';
  }
}
