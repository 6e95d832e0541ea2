/**
 * The frame of the portal: routes with their access rules, requests, pages and errors. Each subpackage is a
 * {@link org.kvant.web.Feature}, with its templates in the folder of the same name.
 */
package org.kvant.web;
