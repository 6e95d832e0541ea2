package org.kvant.cli;

import java.util.concurrent.CountDownLatch;
import org.kvant.app.Application;

final class Shutdown {
    private Shutdown() {}

    /** Blocks while the application serves. On Ctrl-C or SIGTERM it is closed, and the process then ends. */
    static void await(Application application) {
        Thread hook = new Thread(application::close, "shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stoppedByCaller) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
