import {
  BindingResult,
  ControllerAdvice,
  InitBinder,
  Model,
  ModelAttribute,
  PostMapping,
  RequestMapping,
  RequestParam,
  RestController,
  Validated,
  WebDataBinder,
} from '@mvc/web';
import { echo } from './echo.js';
import { Profile, ProfileValidator } from './profile.js';

function report(profile: Profile, { fieldErrors, globalErrors }: BindingResult) {
  const compare = (left: string, right: string) => Number(left > right) - Number(left < right);
  const errors = fieldErrors
    .toSorted((left, right) => compare(left.field, right.field) || compare(left.code, right.code))
    .map(({ field, code, rejectedValue }) => echo({ field, code, rejected: rejectedValue }));
  return { profile, errors, global: globalErrors.map(({ code }) => code) };
}

@RestController('/bind')
export class Binding {
  @RequestMapping(['/profile', '/profile/{name}'])
  profile(@ModelAttribute('profile') profile: Profile) {
    return profile;
  }

  @InitBinder('checked')
  addValidator(binder: WebDataBinder) {
    binder.addValidators(new ProfileValidator());
  }

  @PostMapping('/checked')
  checked(@Validated() @ModelAttribute('checked') profile: Profile, result: BindingResult) {
    return report(profile, result);
  }

  @PostMapping('/strict')
  strict(@Validated() @ModelAttribute('checked') profile: Profile) {
    return profile;
  }

  @InitBinder('allowed')
  allow(binder: WebDataBinder) {
    binder.setAllowedFields('name', 'address.*');
  }

  @PostMapping('/allowed')
  allowed(@ModelAttribute('allowed') profile: Profile) {
    return profile;
  }

  @InitBinder('denied')
  deny(binder: WebDataBinder) {
    binder.setDisallowedFields('role', '*.zip');
  }

  @PostMapping('/denied')
  denied(@ModelAttribute('denied') profile: Profile) {
    return profile;
  }

  @InitBinder('trimmed')
  trim(binder: WebDataBinder) {
    binder.registerCustomEditor(String, (text) => text.trim() || undefined);
    binder.setRequiredFields('age');
  }

  @PostMapping('/trimmed')
  trimmed(@ModelAttribute('trimmed') profile: Profile, result: BindingResult) {
    return report(profile, result);
  }

  @RequestMapping('/model')
  model(@ModelAttribute('stored') stored: Profile, model: Model) {
    const { site, source, greeting } = model.asMap();
    return { stored, site, source, greeting };
  }

  @ModelAttribute('stored')
  stored() {
    return Object.assign(new Profile(), { name: 'Stored', age: 50 });
  }

  @ModelAttribute('source')
  source() {
    return 'controller';
  }

  @ModelAttribute()
  greet(@RequestParam('who', { default: 'nobody' }) who: string, model: Model) {
    model.addAttribute('greeting', `hi ${who} at ${model.getAttribute('site')}`);
  }
}

@ControllerAdvice({ assignableTypes: [Binding] })
export class SiteAdvice {
  @ModelAttribute('site')
  site() {
    return 'contract';
  }

  @ModelAttribute('source')
  source() {
    return 'advice';
  }
}
