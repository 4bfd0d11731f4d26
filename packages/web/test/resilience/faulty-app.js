var __runInitializers = (this && this.__runInitializers) || function (thisArg, initializers, value) {
    var useValue = arguments.length > 2;
    for (var i = 0; i < initializers.length; i++) {
        value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
    }
    return useValue ? value : void 0;
};
var __esDecorate = (this && this.__esDecorate) || function (ctor, descriptorIn, decorators, contextIn, initializers, extraInitializers) {
    function accept(f) { if (f !== void 0 && typeof f !== "function") throw new TypeError("Function expected"); return f; }
    var kind = contextIn.kind, key = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
    var target = !descriptorIn && ctor ? contextIn["static"] ? ctor : ctor.prototype : null;
    var descriptor = descriptorIn || (target ? Object.getOwnPropertyDescriptor(target, contextIn.name) : {});
    var _, done = false;
    for (var i = decorators.length - 1; i >= 0; i--) {
        var context = {};
        for (var p in contextIn) context[p] = p === "access" ? {} : contextIn[p];
        for (var p in contextIn.access) context.access[p] = contextIn.access[p];
        context.addInitializer = function (f) { if (done) throw new TypeError("Cannot add initializers after decoration has completed"); extraInitializers.push(accept(f || null)); };
        var result = (0, decorators[i])(kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor[key], context);
        if (kind === "accessor") {
            if (result === void 0) continue;
            if (result === null || typeof result !== "object") throw new TypeError("Object expected");
            if (_ = accept(result.get)) descriptor.get = _;
            if (_ = accept(result.set)) descriptor.set = _;
            if (_ = accept(result.init)) initializers.unshift(_);
        }
        else if (_ = accept(result)) {
            if (kind === "field") initializers.unshift(_);
            else descriptor[key] = _;
        }
    }
    if (target) Object.defineProperty(target, contextIn.name, descriptor);
    done = true;
};
import { bean } from '@mvc/core';
import { Controller, HandlerExceptionResolver, HandlerMapping, HttpMessageConverter, MemorySessionStore, ModelAndView, MultipartResolver, PostMapping, ServletRequestHandledEvent, SessionStore, StandardMultipartResolver, ViewResolver, } from '@mvc/web';
import { start } from './live-app.js';
class Note {
    text;
    constructor(text) {
        this.text = text;
    }
}
/** An app whose one request passes every stage, with an upload on disk, a session and a request-scoped bean. `ended` gets each clean-up. */
export function faultyApp(stage, ended, directory) {
    class Basket {
        touch() { }
        close() {
            ended.push('scope');
            return stage('scoped destroy', () => { });
        }
    }
    let Pages = (() => {
        let _classDecorators = [Controller()];
        let _classDescriptor;
        let _classExtraInitializers = [];
        let _classThis;
        let _instanceExtraInitializers = [];
        let _handle_decorators;
        var Pages = class {
            static { _classThis = this; }
            static {
                const _metadata = typeof Symbol === "function" && Symbol.metadata ? Object.create(null) : void 0;
                _handle_decorators = [PostMapping('/')];
                __esDecorate(this, null, _handle_decorators, { kind: "method", name: "handle", static: false, private: false, access: { has: obj => "handle" in obj, get: obj => obj.handle }, metadata: _metadata }, null, _instanceExtraInitializers);
                __esDecorate(null, _classDescriptor = { value: _classThis }, _classDecorators, { kind: "class", name: _classThis.name, metadata: _metadata }, null, _classExtraInitializers);
                Pages = _classThis = _classDescriptor.value;
                if (_metadata) Object.defineProperty(_classThis, Symbol.metadata, { enumerable: true, configurable: true, writable: true, value: _metadata });
                __runInitializers(_classThis, _classExtraInitializers);
            }
            handle(_custom, note, request) {
                request.getSession().setAttribute('seen', Math.random());
                return stage('handler', () => {
                    if (request.parameter('then') === 'fail')
                        throw new RangeError('For the resolver.');
                    return new ModelAndView('page', { note });
                });
            }
            constructor() {
                __runInitializers(this, _instanceExtraInitializers);
            }
        };
        return Pages = _classThis;
    })();
    class Uploads extends StandardMultipartResolver {
        resolveMultipart(request) {
            return stage('multipart', () => super.resolveMultipart(request));
        }
        async cleanupMultipart(content) {
            await super.cleanupMultipart(content);
            await stage('multipart clean-up', () => { });
        }
    }
    const memory = new MemorySessionStore();
    const store = {
        load: (id, timeout) => stage('session load', () => memory.load(id, timeout)),
        save: (id, changes) => stage('session save', () => memory.save(id, changes)),
        delete: (id) => memory.delete(id),
        removeAttribute: (id, name) => memory.removeAttribute(id, name),
        lock: (id, wait) => stage('session lock', () => memory.lock(id, wait)),
    };
    const converter = {
        mediaTypes: ['text/x-note'],
        canRead: (type) => type === Note,
        read: (body) => stage('converter', () => new Note(body.toString())),
    };
    const view = {
        render: (_, __, response) => stage('view', () => response.send('ok')),
    };
    const resolver = {
        resolveException: (_request, _response, _handler, error) => error instanceof RangeError ? stage('exception resolver', () => new ModelAndView('page')) : undefined,
    };
    const booting = start({
        root: {
            beans: [
                bean(SessionStore, { value: store }),
                bean(Basket, { class: Basket, scope: 'request', destroy: 'close' }),
            ],
        },
        listeners: [{ eventType: ServletRequestHandledEvent, onApplicationEvent: () => stage('listener', () => { }) }],
        filters: [
            {
                async doFilter(_request, _response, next) {
                    (await booting).rootContext.getBean(Basket).touch();
                    await stage('filter', next);
                    await stage('filter, afterwards', () => { });
                },
            },
        ],
        servlets: [
            {
                name: 'site',
                synchronizeOnSession: true,
                beans: [
                    Pages,
                    bean(MultipartResolver, { value: new Uploads({ directory, fileSizeThreshold: 0 }) }),
                    bean(HandlerMapping, { value: { getHandler: () => stage('mapping', () => undefined) }, order: -9 }),
                    bean(HttpMessageConverter, { value: converter }),
                    bean(ViewResolver, { value: { resolveViewName: () => stage('view resolver', () => view) } }),
                    bean(HandlerExceptionResolver, { value: resolver, name: 'first', order: -9 }),
                ],
                interceptors: [
                    { afterCompletion: () => ended.push('outer') },
                    {
                        preHandle: () => stage('preHandle', () => true),
                        postHandle: () => stage('postHandle', () => { }),
                        afterCompletion: () => (ended.push('inner'), stage('afterCompletion', () => { })),
                    },
                ],
            },
        ],
    });
    return booting;
}
