/** The routes for scripts: uploads and result files. static/openapi.yaml describes them. */
package org.kvant.web.api;
