# Paths are relative to this file. ${key:default} is a property, such as a process variable.
strict: '0.3'

server:
  host: ${library.host:127.0.0.1}
  port: ${PORT:3000}
  trustProxy: ${library.trustProxy:false}

root:
  scan:
    - ./dist/{storage,forms,books,loans,links,access}/*.js
    - ./dist/root-beans.js
  beans:
    - feature: '@mvc/security#securityHeaders'
      options:
        contentSecurityPolicy: >-
          default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'

servlets:
  - name: site
    mapping: /
    scan: ./dist/site/*.js
    views: &views
      directory: views
      layout: layouts/main
    interceptors: ./dist/preferences.js#preferenceInterceptors
    multipart:
      maxFileSize: 10mb
      maxRequestSize: 11mb
    resources:
      - pattern: /static/**
        directory: public
        cacheControl: { noCache: true }

  - name: api
    mapping: /api/*
    scan: ./dist/api/*.js
    multipart: false

  - name: admin
    mapping: /admin/*
    scan: ./dist/admin/*.js
    views: *views
    interceptors: ./dist/preferences.js#preferenceInterceptors
    multipart: false
    cacheControl: { noStore: true }

  - name: actuator
    mapping: /actuator/*
    class: '@mvc/actuator#ActuatorServlet'
    enabled: ${library.actuator:false}

errorPages:
  - location: /error
    servlets: [site, admin]
