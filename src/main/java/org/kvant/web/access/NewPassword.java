package org.kvant.web.access;

import org.kvant.service.FieldRefusal;
import org.kvant.text.Message;
import org.kvant.web.Request;

/** Reads the two fields of {@code access/newPassword.jte}. */
final class NewPassword {
    private NewPassword() {}

    static String from(Request request) {
        String password = request.form("password").raw();
        if (!password.equals(request.form("repeat").raw())) {
            throw new FieldRefusal("repeat", Message.of("account.passwords-differ"));
        }
        return password;
    }
}
