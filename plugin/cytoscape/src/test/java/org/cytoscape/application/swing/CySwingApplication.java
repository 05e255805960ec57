package org.cytoscape.application.swing;

import javax.swing.JFrame;

/** Stands in for the service of the main window. */
public interface CySwingApplication {
    JFrame getJFrame();
}
